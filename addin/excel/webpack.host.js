module.exports = (common) => ({ ...common, entry: {} });
