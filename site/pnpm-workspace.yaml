# This file keeps the folder out of the repository's own workspace and lockfile.
packages: []
