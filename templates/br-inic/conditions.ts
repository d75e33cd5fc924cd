import { conductivity } from "../../functions/brazil/ini/arguments";
import { equipmentEligible, fanLimit, pipeInsulation } from "../../functions/brazil/inic";
import { flag, quantity } from "../../functions/formula";
import { form, heading, input, note, question, result, sheet, table, verdict } from "../language";
import { positive, SHARE, term, words } from "./common";
import { HAS_EQUIPMENT } from "./cooling";

const CLAIMED = `AND(${HAS_EQUIPMENT}, [coolingClaim=yes])`;
const unit = equipmentEligible.args;
const pipe = pipeInsulation.args;

const equipment = {
  ...words("Equipment", "Equipamento"),
  rules: [
    { holds: "COUNTIF([coolers.name], [@equipment]) = 1", message: "Ausente em Ar-condicionado" },
  ],
};

const noneFails = (name: string): string =>
  `SUMPRODUCT(([${name}.equipment] = [@name]) * [${name}.meets=no]) = 0`;

export const conditionsSheet = sheet(
  "Condições para A",
  "Condicionamento de ar: condições para a classe A",
  [
    form({
      coolingClaim: input(
        flag({
          label: {
            en: "Show the conditions for class A",
            pt: "Demonstrar as condições para a classe A",
          },
        }).default(false),
        { when: HAS_EQUIPMENT, note: "Sem elas, a classe é no máximo B" },
      ),
      ratingYear: input(unit.year, { when: CLAIMED }),
    }),
    heading("Eficiência e controles (7.1.1 e 7.1.2.2)"),
    note(
      "A eficiência é a da tabela do equipamento: IDRS, SCOP, ICOP ou o COP a carga total. Temperaturas de saída: só para centrífugos fora das condições padrão.",
    ),
    table(
      "coolerChecks",
      {
        equipment: result("Equipamento", "[@name]", { width: 18 }),
        system: unit.system,
        heating: unit.heating,
        rated: input(unit.efficiency, { symbol: undefined }),
        iplv: input(unit.iplv, { symbol: undefined }),
        condenser: input(unit.condenser, { symbol: undefined }),
        evaporator: input(unit.evaporator, { symbol: undefined }),
        efficient: verdict(
          "Eficiência mínima",
          "TERMO.BR.INIC_EQUIPMENT_OK([@system], [@heating], [@capacity], [@rated], [@iplv], [ratingYear], [@condenser], [@evaporator])",
        ),
        criteria: result(
          "Itens de 7.1.2.2",
          "TERMO.BR.INIC_AC_CRITERIA([@system], NOT([@heating=none]))",
          { width: 26 },
        ),
        controls: input(flag({ label: { en: "Meets these items", pt: "Atende aos itens" } }), {
          when: "NOT([@system=split|unlisted])",
        }),
      },
      { follows: "coolers", when: CLAIMED },
    ),
    note(
      "Itens: 1 altura manométrica; 2 controle por zona; 3 faixa de controle; 4 aquecimento suplementar; 5 aquecimento e refrigeração simultâneos; 6 desligamento automático; 7 agrupamento de zonas; 8 ventiladores; 12 sistemas hidráulicos; 13 rejeição de calor; 14 isolamento.",
    ),
    heading("Isolamento das tubulações (Tabelas 7.7, 7.11 e 7.12)"),
    note("Liste as tubulações de cada equipamento. Um split sem tubulação listada não atende."),
    table(
      "coolingPipes",
      {
        equipment,
        service: pipe.service,
        temperature: pipe.temperature,
        diameter: pipe.diameter,
        conductivity,
        thickness: quantity({ label: { en: "Thickness", pt: "Espessura" }, unit: "mm", min: 0 }),
        least: result(
          "Espessura mínima",
          "TERMO.BR.INIC_PIPE_INSULATION([@service], [@temperature], [@diameter], [@conductivity])",
          { decimals: 1 },
        ),
        meets: verdict("Verificação", "[@thickness] >= ROUND([@least], 9)"),
      },
      { when: CLAIMED, optional: true },
    ),
    heading("Ventiladores (Tabela 7.9)"),
    table(
      "fans",
      {
        equipment,
        flow: fanLimit.args.flow,
        option: fanLimit.args.option,
        variable: fanLimit.args.variable,
        adjustment: fanLimit.args.adjustment.optional(),
        power: positive("Power", "Potência", "kW"),
        limit: result(
          "Limite",
          "TERMO.BR.INIC_FAN_LIMIT([@flow], [@option], [@variable], [@adjustment])",
          { decimals: 2 },
        ),
        meets: verdict("Verificação", "OR([@power] <= 3.7, [@power] <= ROUND([@limit], 9))"),
      },
      { when: CLAIMED, optional: true },
    ),
    heading("Conclusão"),
    table(
      "coolerVerdicts",
      {
        item: result("Equipamento", "[@name]", { width: 18 }),
        meets: verdict(
          "Todas as condições",
          `AND([@efficient=yes], ${noneFails("coolingPipes")}, ${noneFails("fans")},
        IF([@system=split], COUNTIF([coolingPipes.equipment], [@name]) > 0, [@controls=yes]))`,
        ),
        eligible: result("Capacidade que atende", "IF([@meets=yes], [@installed], 0)", {
          unit: "kW",
          decimals: 1,
        }),
      },
      { follows: "coolerChecks", when: CLAIMED },
    ),
    form({
      eligibleCapacity: term(
        "Parcela da capacidade que atende",
        "SUM([coolerVerdicts.eligible]) / SUM([coolers.installed])",
        CLAIMED,
        SHARE,
      ),
      coolingEligible: question(
        "Elegível à classe A (90 % ou mais, ou sem sistema)",
        `OR(NOT(${HAS_EQUIPMENT}), ROUND([eligibleCapacity], 9) >= 0.9)`,
      ),
    }),
  ],
);
