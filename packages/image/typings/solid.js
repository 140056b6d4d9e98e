// Generated from custom-elements.json by `npm run generate`.
// This entry has only types.
export {};
