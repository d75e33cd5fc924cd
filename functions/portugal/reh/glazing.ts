import { flag, formula, fraction, keyword, list, refuse } from "../../formula";
import { colour, orientation, share } from "./arguments";
import { ADENE, DESPACHO_I, MANUAL_SCE } from "./source";
import { DEVICES, DEVICES_SOURCE } from "./tables/devices";
import { ANGLE_FACTORS, CLEAR_GLASS, GLAZED_FRACTIONS } from "./tables/solar";

const GLAZING = { en: "Glazing", pt: "Vidro" };
const PANES = { single: { pt: "simples" }, double: { pt: "duplo" } };
const singleOrDouble = keyword({ label: GLAZING, options: PANES });

export const fwv = formula({
  id: "PT.REH_FWV",
  summary: {
    en: "Summer correction for the sun's angle on glass",
    pt: "Fator de correção da seletividade angular no verão",
  },
  notes: {
    en: "The values for vertical single glazing are unconfirmed.",
    pt: "Os valores do vidro simples vertical não estão confirmados.",
  },
  source: MANUAL_SCE.clause("Fw,v"),
  args: {
    orientation,
    glazing: keyword({ label: GLAZING, options: { ...PANES, triple: { pt: "triplo" } } }),
  },
  unit: "",
  example: ["S", "double"],
  compute({ orientation, glazing }, step) {
    if (orientation === "H") return step<number>("Fw,v", ANGLE_FACTORS.horizontal);
    const facing = orientation === "N" || orientation === "S" ? orientation : "other";
    return step<number>("Fw,v", ANGLE_FACTORS[glazing][facing], "", {
      source: MANUAL_SCE.clause("Fw,v", glazing === "single" ? "unconfirmed" : "transcribed"),
    });
  },
});

export const fg = formula({
  id: "PT.REH_FG",
  summary: { en: "Glazed fraction of a window", pt: "Fração envidraçada de um vão" },
  source: MANUAL_SCE.clause("Fg"),
  args: {
    frame: keyword({
      label: { en: "Frame", pt: "Caixilharia" },
      options: {
        metal: { pt: "metálica", aliases: ["aluminium", "steel", "alumínio", "aço"] },
        wood: { pt: "madeira" },
        pvc: { pt: "PVC" },
        curtain: { pt: "cortina", aliases: ["curtain wall", "fachada-cortina"] },
      },
    }),
    bars: flag({ label: { en: "Has glazing bars", pt: "Com quadrícula" } }).default(false),
  },
  unit: "",
  example: ["metal"],
  compute({ frame, bars }, step) {
    const glazed: number = GLAZED_FRACTIONS[frame][bars ? "withBars" : "plain"];
    return step("Fg", glazed, "", {
      misprint: {
        printed: "Fg = Aw/Ag (Rodrigues, eq. B.7, B.8)",
        value: 1 / glazed,
        reason: {
          en: "Fg is the area of glass over that of the window",
          pt: "Fg é a área de vidro a dividir pela área do vão",
        },
      },
    });
  },
});

const COLOUR_COLUMNS = { light: 0, medium: 1, dark: 2 };

export const gtvc = formula({
  id: "PT.REH_GTVC",
  summary: {
    en: "Solar factor of clear glass with a closed device",
    pt: "Fator solar de um vidro corrente com proteção ativada",
  },
  source: DEVICES_SOURCE,
  args: {
    device: keyword({ label: { en: "Device", pt: "Proteção solar" }, options: DEVICES }),
    glazing: singleOrDouble,
    colour,
  },
  unit: "",
  example: ["int_curtain_opaque", "double", "light"],
  compute({ device, glazing, colour }, step) {
    const { pt, isOpaque, [glazing]: factors } = DEVICES[device];
    const factor = factors[COLOUR_COLUMNS[colour]];
    if (factor === null) {
      const hasLight = factors[0] !== null;
      const [given, allowed, allowedPt] = hasLight
        ? [colour, "light", "clara"]
        : [glazing, "double", "duplo"];
      refuse(
        {
          en: `"${given}" is not tabulated for ${device}; expected ${allowed}`,
          pt: `"${given}" não consta da tabela para ${pt}; espera-se ${allowedPt}`,
        },
        hasLight ? "colour" : "glazing",
      );
    }
    const note = {
      en: "Opaque: devices further in do not count",
      pt: "Opaca: as proteções mais interiores não contam",
    };
    return step<number>("gTvc", factor, "", isOpaque ? { note } : {});
  },
});

export const gt = formula({
  id: "PT.REH_GT",
  summary: {
    en: "Solar factor of a window with its devices closed",
    pt: "Fator solar global de um vão com as proteções ativadas",
  },
  notes: {
    en: "List the devices from outside in, up to the first opaque one.",
    pt: "Indique as proteções de fora para dentro, até à primeira opaca.",
  },
  source: ADENE.clause("K9"),
  args: {
    glass: share("g⊥", { en: "Solar factor of the glass", pt: "Fator solar do vidro" }),
    glazing: singleOrDouble,
    devices: list(
      fraction({
        label: { en: "gTvc of each device", pt: "gTvc de cada proteção" },
        above: 0,
      }).optional(),
    ),
  },
  unit: "",
  example: [0.78, "double", 0.37],
  compute({ glass, glazing, devices }, step) {
    const clear = CLEAR_GLASS[glazing];
    if (devices.some((device) => device > clear)) {
      step.warn({
        en: `A gTvc above ${clear} lets in more sun than bare glass`,
        pt: `Um gTvc acima de ${clear} deixa entrar mais sol do que o vidro sem proteção`,
      });
    }
    const terms = devices.map((_, index) => `(gTvc${index + 1}/${clear})`).join("·");
    return step(
      `gT = g⊥·${terms}`,
      devices.reduce((factor, device) => (factor * device) / clear, glass),
      "",
      {
        where: Object.fromEntries(devices.map((device, index) => [`gTvc${index + 1}`, device])),
        source: devices.length > 1 ? MANUAL_SCE.clause("gT") : undefined,
      },
    );
  },
});

export const gv = formula({
  id: "PT.REH_GV",
  summary: {
    en: "Solar factor of a window in summer",
    pt: "Fator solar de um vão na estação de arrefecimento",
  },
  notes: {
    en: "Without a permanent device, gTp is Fw,v·g⊥.",
    pt: "Sem proteção permanente, gTp é Fw,v·g⊥.",
  },
  source: DESPACHO_I.clause("gv", "transcribed"),
  args: {
    closedShare: share("Fm,v", { en: "Share of the time closed", pt: "Fração de tempo ativada" }),
    closed: share("gT", {
      en: "Solar factor, all devices closed",
      pt: "Fator solar com todas as proteções",
    }),
    open: share("gTp", {
      en: "Solar factor, permanent devices only",
      pt: "Fator solar só com as permanentes",
    }),
  },
  unit: "",
  example: [0.6, 0.38, 0.663],
  compute: ({ closedShare, closed, open }, step) =>
    step("gv = Fm,v·gT + (1 − Fm,v)·gTp", closedShare * closed + (1 - closedShare) * open),
});
