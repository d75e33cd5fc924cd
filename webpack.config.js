/** What every host's build shares. Build one alone with `webpack --config-name cli`. */
const common = (name) => ({
  name,
  mode: "production",
  context: __dirname,
  resolve: { extensions: [".ts", ".tsx", ".js", ".json"] },
  module: {
    rules: [
      { test: /\.tsx?$/, exclude: /node_modules/, loader: "swc-loader" },
      { test: /\.css$/, use: ["style-loader", "css-loader"] },
    ],
  },
  cache: { type: "filesystem", name, buildDependencies: { config: [__filename] } },
  // webpack 5.114's minifier miscompiles formulas: it drops a call within PHYS.DYNAMIC.
  optimization: { minimize: false, concatenateModules: name !== "workbench" },
  performance: false,
  stats: "minimal",
});

module.exports = ["cli", "excel", "workbench"].map((host) =>
  require(`./addin/${host}/webpack.host.js`)(common(host)),
);
