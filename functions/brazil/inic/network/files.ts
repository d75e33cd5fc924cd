import type { DataSet } from "../../../user-data/data-set";
import { readLimits } from "./limits";

/** A changed weight leaves a well-formed file and gives wrong loads, so only a digest can vouch for it. */
export const NETWORK_FILES: DataSet = {
  id: "labeee-inic",
  title: {
    en: "INI-C envelope network (Brazil)",
    es: "Red de la envolvente de INI-C (Brasil)",
    pt: "Rede neural da envoltória da INI-C",
  },
  publisher: "LabEEE",
  address: "https://github.com/labeee/Metamodel_INI-C_version3/tree/36dedd0/metamodel/const",
  files: [
    {
      name: "inic_annv3_cool_0.99693_25.34_5.58.onnx",
      sha256: "4a077441fd2a5df1f265782880923f2580afb7b42ef8bf1744f097e20fa0df4e",
    },
    {
      name: "limits_annv3.csv",
      sha256: "e8b8e2469418e97df2970981b8e9fc6f87b662849bac2d36f5881f67f43fe860",
      essence: (bytes) =>
        readLimits(bytes)
          .map(({ name, min, max }) => `${name},${min},${max}`)
          .join("\n"),
    },
  ],
};
