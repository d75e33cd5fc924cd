import {
  heading,
  note,
  result,
  sheet,
  table,
  type Block,
  type Cell,
  type Cells,
  type Sheet,
} from "../language";
import { CO2, KWH } from "./balance";
import { setName } from "./measures";
import { letterOf, type RatedName } from "./rating";
import { PLACE, SIMULATED, SINCE_2016, usedCell } from "./shared";
import { PERCENT, services, SERVICES, type Service } from "./systems";

const FOLLOWS = { follows: "measures" };
const EUROS = { unit: "€", decimals: 0 };

const ifReplaced = (service: Service, replaced: string, kept: string): string =>
  `IF([@measureSystems.${service}Efficiency]="", ${kept}, ${replaced})`;

const letter = (name: RatedName, value: string, when?: string): Cell =>
  result("Letra", letterOf(name, value), { when, needs: ["zoneExists"], width: 13, strong: true });

const saving = (before: string, after: string, when = "TRUE"): Cell =>
  result("Ahorro", `IF(${before}>0, 1 - ${after}/${before}, "—")`, { ...PERCENT, when });

const byService = (cell: (service: Service) => Cell): Cells =>
  Object.fromEntries(services.map((service) => [service, cell(service)]));

function demands(simulates: boolean): Block {
  const demandOf = (service: "heating" | "cooling"): Cells => {
    const [now, given] = [`[${usedCell(`${service}Demand`)}]`, `[@measures.${service}Demand]`];
    const typed = `IF(${given}="", ${now}, ${given})`;
    const ofRun = `IF(COUNTIF([simulatedSets.set], [@#])=0, ${now}, SUMIF([simulatedSets.set], [@#], [simulatedSets.${service}]))`;
    return {
      [service]: result(
        SERVICES[service],
        simulates ? `IF(${SIMULATED}, ${ofRun}, ${typed})` : typed,
        KWH,
      ),
      [`${service}Saving`]: saving(now, `[@${service}]`),
      [`${service}Letter`]: letter(`${service}Demand`, `[@${service}]`),
    };
  };
  return table(
    "newDemands",
    { label: setName, ...demandOf("heating"), ...demandOf("cooling") },
    FOLLOWS,
  );
}

/** What a service takes of final energy, or of emissions or primary energy with that `factor` function. */
function spent(service: Service, basis: string, factor?: string): string {
  const own = (column: string): string => `[@measureSystems.${service}${column}]`;
  const k = ifReplaced(
    service,
    `${factor ? `TERMO.ES.${factor}(${own("Fuel")}, ${PLACE})` : 1}/${own("Efficiency")}`,
    `[${service}${basis}K]`,
  );
  const [demand, solar] =
    service === "acs"
      ? ["[acsDemand]", 'IF([@measures.acsSolar]="", [acsSolar], [@measures.acsSolar])']
      : [`[@newDemands.${service}]`, `[${service}Solar]`];
  return `TERMO.ES.CE3X_EMISSIONS(${demand}, ${k}, ${solar}, [${service}Recovered])`;
}

const finalEnergy = table(
  "newFinal",
  {
    label: setName,
    ...byService((service) => result(SERVICES[service], spent(service, "Final"), KWH)),
    saved: result(
      "Electricidad ahorrada o generada",
      "N([@measures.lightingSaving])*[lightingEmissions]/[electricityCo2] + N([@measures.generated])/[area]",
      KWH,
    ),
  },
  FOLLOWS,
);

const BASES = {
  emissions: {
    name: "newEmissions",
    basis: "Emissions",
    factor: "CO2_FACTOR",
    grid: "electricityCo2",
    ...CO2,
    when: undefined,
  },
  primaryEnergy: {
    name: "newPrimary",
    basis: "Primary",
    factor: "EP_FACTOR",
    grid: "electricityPrimary",
    ...KWH,
    when: SINCE_2016,
  },
};

function rated(total: keyof typeof BASES): Block {
  const { name, basis, factor, grid, ...looks } = BASES[total];
  return table(
    name,
    {
      label: setName,
      ...byService((service) => result(SERVICES[service], spent(service, basis, factor), looks)),
      other: result(
        "Resto",
        `[generation${basis}] + [lighting${basis}] + [auxiliary${basis}] - [@newFinal.saved]*[${grid}]`,
        looks,
      ),
      total: result("Global", "[@heating] + [@cooling] + [@acs] + [@other]", {
        ...looks,
        strong: true,
      }),
      letter: letter(total, "[@total]", looks.when),
      saving: saving(`[${total}]`, "[@total]", looks.when),
    },
    FOLLOWS,
  );
}

const savedOn = (service: Service): string =>
  `[${service}Final]*[${service}Price] - [@newFinal.${service}]*${ifReplaced(service, `[@measureSystems.${service}Price]`, `[${service}Price]`)}`;

const economics = table(
  "economics",
  {
    label: setName,
    cost: result("Inversión", "[@investment]", EUROS),
    yearly: result(
      "Ahorro anual",
      `ROUND([area]*(${services.map(savedOn).join(" + ")} + [@newFinal.saved]*[electricityPrice]), 6)`,
      EUROS,
    ),
    payback: result(
      "Amortización simple",
      "TERMO.ES.CE3X_PAYBACK([@investment], [@yearly], [@upkeep])",
      {
        when: "[@yearly]>N([@upkeep])",
        otherwise: "Nunca",
        unit: "años",
        decimals: 1,
      },
    ),
    npv: result(
      "Valor actual neto",
      "TERMO.ES.CE3X_NPV([@investment], [@yearly], [@life], [discountRate], [priceRise], [@upkeep])",
      { ...EUROS, strong: true },
    ),
  },
  FOLLOWS,
);

export function annexThree({
  simulates = false,
  further = [],
}: {
  simulates?: boolean;
  further?: readonly Block[];
}): Sheet {
  return sheet(
    "Anexo III",
    "Anexo III. Recomendaciones para la mejora de la eficiencia energética",
    [
      heading("Emisiones de dióxido de carbono"),
      rated("emissions"),
      heading("Consumo de energía primaria no renovable"),
      rated("primaryEnergy"),
      heading("Demanda"),
      demands(simulates),
      heading("Consumo de energía final"),
      finalEnergy,
      heading("Análisis económico"),
      economics,
      note(
        "El ahorro es el del consumo calculado, no el de las facturas, e incluye el de los sistemas de sustitución. Resto: iluminación, auxiliares y generación.",
      ),
      further,
    ],
  );
}
