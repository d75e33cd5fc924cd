// test/support/needs.ts names Jest's `describe` as it loads, and a bench has none.
globalThis.describe ??= undefined;
