<network-image src={1}></network-image>
<network-image scr="a.jpg"></network-image>
<network-image cachekey="a"></network-image>
<network-image loading="soon"></network-image>
<network-image naturalWidth={1}></network-image>
<network-image keep-previous={false}></network-image>
<network-image onerror={(event: KeyboardEvent) => event.key}></network-image>
<script lang="ts"></script>
