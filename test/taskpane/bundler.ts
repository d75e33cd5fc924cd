// What webpack does for the pane, and what a browser has that jsdom lacks. Import this first.
import { TextDecoder, TextEncoder } from "node:util";

const FABRIC = [
  ...["Button", "Icon", "MessageBar", "Pivot", "ProgressIndicator", "SearchBox", "Spinner"],
  ...["Styling", "TextField", "Utilities"],
];
for (const name of FABRIC) {
  jest.doMock(`office-ui-fabric-react/lib/${name}`, () =>
    jest.requireActual(`office-ui-fabric-react/lib-commonjs/${name}`),
  );
}
// With Fabric's rules in the page, jsdom takes seconds to find an element by its role.
const { InjectionMode, Stylesheet } = jest.requireActual(
  "office-ui-fabric-react/lib-commonjs/Styling",
);
Stylesheet.getInstance().setConfig({ injectionMode: InjectionMode.none });
jest.doMock("../../taskpane/look/pane.css", () => ({}));

// jsdom has no canvas. The browser tests see the real chart.
jest.doMock("../../taskpane/run-tab/plot", () => ({
  Plot: ({ data }) => `${data.series.length} series of ${data.categories.length} points`,
}));

/** Univer yields through one. Node's own would keep jest from exiting. */
class MessageChannel {
  port1 = { onmessage: null, close: () => undefined };
  port2 = { postMessage: () => setTimeout(() => this.port1.onmessage?.()), close: () => undefined };
}

Object.assign(globalThis, { MessageChannel, TextDecoder, TextEncoder });
Element.prototype.scrollIntoView = () => undefined;

// Fabric 7 predates React 18, which says so at every render. And a workbook answers when it will.
const EXPECTED = /findDOMNode|defaultProps|not wrapped in act|act\(\.\.\.\)/;
const report = console.error;
console.error = (...parts) => EXPECTED.test(String(parts[0])) || report(...parts);
