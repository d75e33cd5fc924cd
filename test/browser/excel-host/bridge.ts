/**
 * Runs in the page before Office.js: the `window.external` of Excel for Windows. Batches go to
 * `excelExecute`, and `excelRaise` delivers events and calls.
 */
export function installBridge({ locale, shown }) {
  const safeArray = (items) => ({
    toArray: () => items.map((item) => (Array.isArray(item) ? safeArray(item) : item)),
    dimensions: () => 1,
  });
  const sets = {
    ...{ excelapi: 1.12, sharedruntime: 1.1, customfunctions: 1.9, customfunctionsruntime: 1.3 },
    delayforcelledit: 1.1,
  };
  const facts = {
    ...{ GetAppType: 1, GetSolutionRef: "termo", GetAppVersionMajor: 16, GetAppVersionMinor: 1 },
    ...{ GetAppUILocale: locale, GetAppDataLocale: locale, GetDocUrl: "", GetAppCapabilities: 0 },
    ...{ GetActivationMode: 0, GetControlIntegrationLevel: 0, GetSolutionToken: "" },
    ...{ GetHostFullVersion: "16.0.17000.20000", GetInitialDisplayMode: shown ? 2 : 1 },
    GetSettings: { Read: () => undefined },
    GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: 0xffffff }),
    GetSupportedMatrix: JSON.stringify(sets),
  };
  const [BATCH, MESSAGES] = [93, 33];
  const handlers = [];

  window.external = {
    GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$disableLogging$3`,
    GetContext: () =>
      Object.fromEntries(Object.entries(facts).map(([name, fact]) => [name, () => fact])),
    RegisterEvent(id, _target, handler, done) {
      if (id === MESSAGES) handlers.push(handler);
      done(safeArray([0]));
    },
    Execute(id, [request], done) {
      if (id !== BATCH) throw new Error(`The stand-in does not know request ${id}`);
      void window
        .excelExecute(request[4], request[6])
        .then((body) => done(safeArray([0, [200, [], body]])));
    },
  };
  window.excelRaise = (entries) => handlers.forEach((each) => each(MESSAGES, safeArray(entries)));
}
