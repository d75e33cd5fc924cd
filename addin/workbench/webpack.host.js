const { join } = require("node:path");
const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = (common) => ({
  ...common,
  entry: { workbench: join(__dirname, "main.ts") },
  output: { path: join(common.context, "dist/workbench"), filename: "[name].js", clean: true },
  // The page is served from the user's own machine, where minifying 12 MB costs more than it saves.
  optimization: { minimize: false, concatenateModules: false },
  plugins: [new HtmlWebpackPlugin({ template: join(__dirname, "index.html") })],
});
