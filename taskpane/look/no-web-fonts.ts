// Fabric reads this as it loads. Without it, it would fetch its fonts from a CDN.
Object.assign(globalThis, { FabricConfig: { fontBaseUrl: "" } });
