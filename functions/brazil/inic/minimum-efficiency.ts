import {
  atLeast,
  atMost,
  count,
  flag,
  formula,
  keyword,
  limitsReached,
  quantity,
  refuse,
} from "../../formula";
import { capacity, efficiency } from "./arguments";
import { INI_C } from "./source";
import {
  CAPACITY_BANDS,
  chillerRows,
  CHILLERS,
  MINIMUM_EFFICIENCIES,
  SMALL_SPLIT,
  type Chiller,
  type Variant,
} from "./tables/cooling";

export const ratingYear = count({
  label: { en: "Year of the rating", pt: "Ano da avaliação" },
  min: 2022,
  max: 2100,
});

const isSmallSplit = (table: string, kilowatts: number): boolean =>
  table === "7.1" && limitsReached(CAPACITY_BANDS, kilowatts) === 0;

const tabulated = (table: string, kilowatts: number, variant: Variant): number | undefined =>
  MINIMUM_EFFICIENCIES[table][variant]?.[limitsReached(CAPACITY_BANDS, kilowatts)] ?? undefined;

export const minimumEfficiency = formula({
  id: "BR.INIC_MIN_EFFICIENCY",
  summary: {
    en: "Least efficiency of a split, packaged or VRF unit for class A",
    pt: "Eficiência mínima de split, self, rooftop ou VRF para a classe A",
  },
  notes: {
    en: "An ICOP; below 19 kW, an IDRS in Table 7.1 and an SCOP in Tables 7.3 and 7.4.",
    pt: "É um ICOP; abaixo de 19 kW, um IDRS na Tabela 7.1 e um SCOP nas Tabelas 7.3 e 7.4.",
  },
  source: INI_C.clause("7.1.1, Tables 7.1 to 7.5"),
  args: {
    table: keyword({
      label: { en: "Table", pt: "Tabela" },
      options: Object.fromEntries(
        Object.keys(MINIMUM_EFFICIENCIES).map((key) => [key, { aliases: [key.replace(".", ",")] }]),
      ),
    }),
    capacity,
    variant: keyword({
      label: { en: "Heating", pt: "Tipo de aquecimento" },
      options: {
        resistance: { pt: "resistência", aliases: ["none", "ausente"] },
        other: { pt: "outros" },
        simultaneous: { pt: "simultâneo" },
      },
    }).default("resistance"),
    year: ratingYear.default(SMALL_SPLIT.risesIn),
  },
  unit: "W/W",
  example: ["7.1", 30, "resistance"],
  compute({ table, capacity, variant, year }, step) {
    const source = INI_C.clause(`Table ${table}`);
    if (isSmallSplit(table, capacity)) {
      return step(
        "IDRSmín",
        year < SMALL_SPLIT.risesIn ? SMALL_SPLIT.before : SMALL_SPLIT.after,
        "W/W",
        { source },
      );
    }
    const least =
      tabulated(table, capacity, variant) ??
      refuse(
        {
          en: `Table ${table} has no row for "${variant}" at ${capacity} kW, so the class is at most B`,
          pt: `a Tabela ${table} não tem linha para "${variant}" com ${capacity} kW, e a classe é no máximo B`,
        },
        "variant",
      );
    if (
      table === "7.5" &&
      variant === "simultaneous" &&
      limitsReached(CAPACITY_BANDS, capacity) === 2
    ) {
      step.warn({
        en: "The printed 3.52 repeats the next row and may be a misprint; it is kept",
        pt: "O 3,52 impresso repete a linha seguinte e pode ser um erro; foi mantido",
      });
    }
    return step("ηmín", least, "W/W", { source });
  },
});

const CHILLER_NAMES = {
  air: { pt: "chiller a ar", aliases: ["ar"] },
  water: { pt: "chiller a água", aliases: ["água"] },
  centrifugal: { pt: "centrífugo" },
  absorption_air: { pt: "absorção a ar" },
  absorption_water: { pt: "absorção a água" },
  absorption_indirect: { pt: "absorção dupla indireta" },
  absorption_direct: { pt: "absorção dupla direta" },
};

function chillerLimits(
  kind: Chiller,
  kilowatts: number,
  path: "1" | "2",
): { cop?: number; iplv?: number } {
  const rows = chillerRows(kind);
  const [, cop1, iplv1, cop2, iplv2] =
    rows.findLast(([from]) => atLeast(kilowatts, from)) ?? rows[0];
  return path === "1" ? { cop: cop1, iplv: iplv1 } : { cop: cop2, iplv: iplv2 };
}

export const chillerMinimum = formula({
  id: "BR.INIC_CHILLER_MIN",
  summary: {
    en: "Least efficiency of a chiller for class A",
    pt: "Eficiência mínima de um resfriador de líquido para a classe A",
  },
  notes: {
    en: "Full load and IPLV must be met on the same path. water is positive displacement.",
    pt: "Carga total e IPLV devem ser atendidos na mesma alternativa. A água: alternativo, parafuso ou scroll.",
  },
  source: INI_C.clause("7.1.1, Table 7.6"),
  args: {
    kind: keyword({ label: { en: "Chiller", pt: "Resfriador" }, options: CHILLER_NAMES }),
    capacity,
    path: keyword({ label: { en: "Path", pt: "Alternativa" }, options: [1, 2] }),
    rating: keyword({ label: { en: "Rating", pt: "Índice" }, options: ["cop", "iplv"] }),
  },
  unit: "W/W",
  example: ["air", 528, 1, "iplv"],
  compute({ kind, capacity, path, rating }, step) {
    const name = rating.toUpperCase();
    const least =
      chillerLimits(kind, capacity, path)[rating] ??
      refuse({
        en: `Table 7.6 gives this chiller no ${name} on path ${path}`,
        pt: `a Tabela 7.6 não dá ${name} a este resfriador na alternativa ${path}`,
      });
    return step(`${name}mín`, least, "W/W");
  },
});

export const leavingCondenser = quantity({
  label: { en: "Water leaving the condenser", pt: "Saída do condensador" },
  symbol: "Tcond",
  unit: "°C",
  above: 0,
  max: 46.1,
});
export const leavingEvaporator = quantity({
  label: { en: "Water leaving the evaporator", pt: "Saída do evaporador" },
  symbol: "Tevap",
  unit: "°C",
  min: 2.2,
  max: 35,
});

export const centrifugalAdjustment = formula({
  id: "BR.INIC_KADJ",
  summary: {
    en: "Factor on a centrifugal chiller's limits away from standard conditions",
    pt: "Fator de ajuste dos limites de um centrífugo fora das condições padrão",
  },
  source: INI_C.clause("7.1.1, Table 7.6"),
  args: { condenser: leavingCondenser, evaporator: leavingEvaporator },
  unit: "",
  example: [35, 7],
  compute({ condenser, evaporator }, step) {
    const lift = step("L = Tcond − Tevap", condenser - evaporator, "K");
    if (!atLeast(lift, 11.1) || !atMost(lift, 44.4)) {
      refuse({
        en: `the lift from ${evaporator} to ${condenser} °C is not allowed; expected 11.1 to 44.4 K`,
        pt: `o LIFT de ${evaporator} a ${condenser} °C não é válido; espera-se de 11,1 a 44,4 K`,
      });
    }
    const linear = 3.930196 - 0.264958 * lift;
    const a = step(
      "A = 0.0000015318·L^4 − 0.000202076·L³ + 0.01018·L² − 0.264958·L + 3.930196",
      1.5318e-6 * lift ** 4 - 2.02076e-4 * lift ** 3 + 0.01018 * lift ** 2 + linear,
      "",
      {
        misprint: {
          printed: "(LIFT)·4, (LIFT)·3, (LIFT)·2",
          value: (1.5318e-6 * 4 - 2.02076e-4 * 3 + 0.01018 * 2) * lift + linear,
          reason: {
            en: "They are exponents: only so is Kadj 1 at standard conditions",
            pt: "São expoentes: só assim Kadj vale 1 nas condições padrão",
          },
        },
      },
    );
    const b = step("B = 0.0027·Tevap + 0.982", 0.0027 * evaporator + 0.982);
    return step("Kadj = A·B", a * b);
  },
});

export const coolingSystem = keyword({
  label: { en: "Kind of system", pt: "Tipo de sistema" },
  options: {
    split: { pt: "split" },
    packaged_air: { pt: "expansão direta a ar" },
    packaged_water: { pt: "expansão direta a água" },
    vrf_air: { pt: "VRF a ar" },
    vrf_water: { pt: "VRF a água" },
    ...CHILLER_NAMES,
    unlisted: { pt: "fora das tabelas" },
  },
});

export const heatingKind = keyword({
  label: { en: "Heating", pt: "Aquecimento" },
  options: {
    none: { pt: "ausente" },
    resistance: { pt: "resistência" },
    reverse: { pt: "ciclo reverso" },
    simultaneous: { pt: "simultâneo" },
    other: { pt: "outros" },
  },
});

type System = ReturnType<typeof coolingSystem.read>;
type Heating = ReturnType<typeof heatingKind.read>;

const isChiller = (system: System): system is Chiller => system in CHILLERS;

function tableRowOf(system: System, heating: Heating): [table: string, variant: Variant] {
  const isPlain = heating === "none" || heating === "resistance";
  if (!system.startsWith("vrf"))
    return [system === "packaged_water" ? "7.2" : "7.1", isPlain ? "resistance" : "other"];
  const variant = isPlain || heating === "reverse" ? "resistance" : heating;
  return [system === "vrf_water" ? "7.5" : isPlain ? "7.3" : "7.4", variant];
}

export const equipmentEligible = formula({
  id: "BR.INIC_EQUIPMENT_OK",
  summary: {
    en: "Whether a cooling unit is efficient enough for class A",
    pt: "Se um equipamento de refrigeração tem a eficiência exigida para a classe A",
  },
  notes: {
    en: "The efficiency is the one that the unit's table uses: IDRS, SCOP, ICOP, or a chiller's full-load COP. A unit that no table lists fails.",
    pt: "A eficiência é a da tabela do equipamento: IDRS, SCOP, ICOP ou o COP a carga total do resfriador. Equipamento fora das tabelas não atende.",
  },
  source: INI_C.clause("7.1.1, Tables 7.1 to 7.6"),
  args: {
    system: coolingSystem,
    heating: heatingKind,
    capacity,
    efficiency,
    iplv: efficiency.describedAs({ symbol: "IPLV", label: { en: "IPLV", pt: "IPLV" } }).optional(),
    year: ratingYear.default(SMALL_SPLIT.risesIn),
    condenser: leavingCondenser.optional(),
    evaporator: leavingEvaporator.optional(),
  },
  unit: "",
  example: ["vrf_air", "reverse", 45, 4.2],
  compute({ system, heating, capacity, efficiency, iplv, year, condenser, evaporator }, step) {
    if (!isChiller(system)) {
      const [table, variant] = tableRowOf(system, heating);
      if (
        system === "unlisted" ||
        !(isSmallSplit(table, capacity) || tabulated(table, capacity, variant))
      ) {
        return step("Atende", false, "", {
          note: { en: "No table lists this unit", pt: "Nenhuma tabela lista este equipamento" },
        });
      }
      return step(
        "Atende",
        atLeast(efficiency, minimumEfficiency({ table, capacity, variant, year })),
      );
    }
    if (iplv === undefined && chillerLimits(system, capacity, "1").iplv) {
      refuse({ en: "is needed for this chiller", pt: "é necessário para este resfriador" }, "iplv");
    }
    const isAdjusted = system === "centrifugal" && (condenser ?? evaporator) !== undefined;
    const factor = isAdjusted
      ? (centrifugalAdjustment.fromCells([condenser ?? null, evaporator ?? null]) as number)
      : 1;
    const paths = (["1", "2"] as const).map((path) => {
      const limits = chillerLimits(system, capacity, path);
      if (!limits.cop) return false;
      const fullLoad = step(`COPmín${path}`, limits.cop * factor, "W/W");
      const partLoad = limits.iplv ? step(`IPLVmín${path}`, limits.iplv * factor, "W/W") : 0;
      return atLeast(efficiency, fullLoad) && atLeast(iplv ?? 0, partLoad);
    });
    return step("Atende", paths.includes(true));
  },
});

export const controlCriteria = formula({
  id: "BR.INIC_AC_CRITERIA",
  summary: {
    en: "The items of 7.1.2.2 that a central system must meet for class A",
    pt: "Os itens de 7.1.2.2 que um sistema central deve atender para a classe A",
  },
  source: INI_C.clause("7.1.2.2, Table 7.8"),
  args: {
    system: coolingSystem,
    heats: flag({ label: { en: "With heating", pt: "Com aquecimento" } }),
  },
  unit: "",
  example: ["vrf_air", false],
  compute({ system, heats }, step) {
    if (system === "split" || system === "unlisted") return step("Itens", "–");
    const isWaterCooled = !system.endsWith("air");
    const applies = {
      ...{
        1: isWaterCooled || isChiller(system),
        2: true,
        3: true,
        4: heats,
        5: heats,
        6: true,
        7: true,
      },
      ...{ 8: !system.startsWith("vrf"), 12: isChiller(system), 13: isWaterCooled, 14: true },
    };
    const items = Object.entries(applies).flatMap(([item, holds]) => (holds ? item : []));
    return step("Itens", items.join(", "));
  },
});
