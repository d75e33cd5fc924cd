import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Weather years and other programs' files, which may not be kept in this repository. */
const DATA = process.env.TERMO_DATA ?? join(__dirname, "../../../shared/data");

export const dataFile = (path) => join(DATA, path);

/** The first of these programs that is installed, by name on the PATH or by full path. */
export function findProgram(...names) {
  const folders = ["", ...(process.env.PATH ?? "").split(delimiter)];
  return names
    .filter(Boolean)
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** `describe` if the thing is there. Otherwise the tests are skipped with advice, or fail in CI. */
export function describeIf(present, advice) {
  return (title, tests) => {
    if (present) {
      describe(title, tests);
    } else if (process.env.CI) {
      test(title, () => {
        throw new Error(advice);
      });
    } else {
      console.warn(`Skipping "${title}". ${advice}`);
      describe.skip(title, tests);
    }
  };
}

export const describeWithData = describeIf(
  existsSync(DATA),
  "The reference files are missing: set TERMO_DATA to their folder (see docs/testing.md).",
);

export const chromiumPath = findProgram(
  process.env.TERMO_BROWSER,
  ...["chromium", "chromium-browser", "google-chrome", "microsoft-edge"],
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
);

export const describeWithBrowser = describeIf(
  chromiumPath,
  "No browser was found: install Chromium (apt install chromium), or set TERMO_BROWSER to one.",
);

export const libreOfficePath = findProgram(
  ...["soffice", "libreoffice", "/Applications/LibreOffice.app/Contents/MacOS/soffice"],
  "C:/Program Files/LibreOffice/program/soffice.exe",
);

export const describeWithLibreOffice = describeIf(
  libreOfficePath,
  "LibreOffice was not found: install it (apt install libreoffice-calc).",
);
