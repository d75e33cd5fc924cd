import {
  aligned,
  atLeast,
  atMost,
  formula,
  largest,
  list,
  mean,
  refuse,
  smallest,
  sum,
  text,
  together,
  type Step,
  type ValuesOf,
} from "../../formula";
import { fanFlow, occupied } from "./arguments";
import { exposures, schedule, timeStep } from "./exposure";
import { NCH3309 } from "./source";

const MEAN_LIMIT = 1;
const PEAK_LIMIT = 5;

const occupiedSteps = aligned(occupied, {
  label: {
    en: "Whether each step is occupied; all are if omitted",
    es: "Si cada intervalo está ocupado; todos si se omite",
  },
}).optional();

const occupiedSchedule = { ...schedule, occupied: occupiedSteps };

interface Exposed {
  readonly exposure: number;
  readonly occupied?: boolean;
}

function follow(
  { flows, occupied, ...dwelling }: ValuesOf<typeof occupiedSchedule>,
  step: Step,
): Exposed[] {
  const rows = together({ flows, occupied });
  const series = exposures(
    dwelling,
    rows.map((row) => row.flows),
    step,
  );
  return rows.map((row, index) => ({ exposure: series[index], occupied: row.occupied }));
}

const whileOccupied = (steps: readonly Exposed[]): number[] =>
  steps.filter((each) => each.occupied !== false).map((each) => each.exposure);

function meanExposure(steps: readonly Exposed[], step: Step): number {
  const counted = whileOccupied(steps);
  if (counted.length === 0) {
    refuse(
      {
        en: "no step is occupied; expected at least one",
        es: "ningún intervalo está ocupado; se espera al menos uno",
      },
      "occupied",
    );
  }
  return step("Rmean = ΣRi/N", mean(counted), "", {
    where: { ΣRi: sum(counted), N: counted.length },
  });
}

const peakExposure = (steps: readonly Exposed[], step: Step): number =>
  step("Rmax = max(Ri)", largest(steps.map((each) => each.exposure)), "", {
    source: NCH3309.clause("B.1.3"),
  });

const example = [27.5, [[45], [45], [0], [45]], 225];

export const exposureMean = formula({
  id: "CL.NCH3309_EXPOSURE_MEAN",
  summary: {
    en: "Mean relative exposure over the occupied steps",
    es: "Exposición relativa promedio de los intervalos ocupados",
  },
  source: NCH3309.clause("4.5.2 and 4.5.3"),
  args: occupiedSchedule,
  unit: "",
  example,
  compute: (args, step) => meanExposure(follow(args, step), step),
});

export const exposurePeak = formula({
  id: "CL.NCH3309_EXPOSURE_PEAK",
  summary: { en: "Largest relative exposure", es: "Exposición relativa máxima" },
  source: NCH3309.clause("B.1.3"),
  args: schedule,
  unit: "",
  example,
  compute: (args, step) => peakExposure(follow({ ...args, occupied: undefined }, step), step),
});

export const exposureOk = formula({
  id: "CL.NCH3309_EXPOSURE_OK",
  summary: {
    en: "Whether the mean exposure is at most 1 and its peak at most 5",
    es: "Si la exposición promedio no supera 1 y la máxima no supera 5",
  },
  notes: {
    en: "An annual schedule counts every step; real-time control, the occupied ones.",
    es: "Una programación anual cuenta todos los intervalos; el control en tiempo real, los ocupados.",
  },
  source: NCH3309.clause("4.5.2.1 and 4.5.3"),
  args: occupiedSchedule,
  unit: "",
  example,
  compute(args, step) {
    const steps = follow(args, step);
    const [average, peak] = [meanExposure(steps, step), peakExposure(steps, step)];
    return step(
      "OK = Rmean ≤ 1 ∧ Rmax ≤ 5",
      atMost(average, MEAN_LIMIT) && atMost(peak, PEAK_LIMIT),
    );
  },
});

export const blocksOk = formula({
  id: "CL.NCH3309_BLOCKS_OK",
  summary: {
    en: "Whether every block of a schedule meets the exposure limits",
    es: "Si cada bloque de una programación cumple los límites de exposición",
  },
  notes: {
    en: "A block is a run of steps with the same label. Exposure carries on from block to block.",
    es: "Un bloque es una serie de intervalos con la misma etiqueta. La exposición pasa de uno a otro.",
  },
  source: NCH3309.clause("4.5.2.2"),
  args: {
    qtot: schedule.qtot,
    flows: schedule.flows,
    volume: schedule.volume,
    blocks: aligned(text({ label: { en: "Block of each step", es: "Bloque de cada intervalo" } })),
    seconds: schedule.seconds,
    occupied: occupiedSteps,
  },
  unit: "",
  example: [27.5, [[0], [90], [30], [30]], 225, [["night"], ["night"], ["day"], ["day"]]],
  compute({ flows, blocks, occupied, ...dwelling }, step) {
    const rows = together({ flows, blocks, occupied });
    const series = exposures(
      { ...dwelling, r0: 1 },
      rows.map((row) => row.flows),
      step,
    );
    const steps = rows.map((row, index) => ({ ...row, exposure: series[index] }));

    const runs: Exposed[][] = [];
    steps.forEach((each, index) => {
      if (each.blocks !== steps[index - 1]?.blocks) runs.push([]);
      runs[runs.length - 1].push(each);
    });
    const means = runs
      .map(whileOccupied)
      .map((counted) => (counted.length > 0 ? mean(counted) : 0));
    const worstMean = step("Rmean = max(block means)", largest(means));
    const ends = runs.map((run) => run[run.length - 1].exposure);
    const worstEnd = step("Rend = max(block ends)", largest(ends));
    const peak = peakExposure(steps, step);
    return step(
      "OK = Rmean ≤ 1 ∧ Rend ≤ 1 ∧ Rmax ≤ 5",
      atMost(Math.max(worstMean, worstEnd), MEAN_LIMIT) && atMost(peak, PEAK_LIMIT),
    );
  },
});

const THREE_HOURS = 10800;

export const shortTermOk = formula({
  id: "CL.NCH3309_SHORT_TERM_OK",
  summary: {
    en: "Whether the fans average Qfan over every 3 hours",
    es: "Si los ventiladores promedian Qfan en todo período de 3 horas",
  },
  notes: {
    en: "The series does not wrap round: repeat its first hours at the end to test a daily cycle.",
    es: "La serie no es cíclica: repita al final sus primeras horas para verificar un ciclo diario.",
  },
  source: NCH3309.clause("4.5.1"),
  args: {
    qfan: fanFlow,
    flows: list(fanFlow, { label: { en: "Fan flow of each step", es: "Flujo de cada intervalo" } }),
    seconds: timeStep,
  },
  unit: "",
  example: [20, [[60], [0], [0], [60], [0], [0]], 3600],
  compute({ qfan, flows, seconds }, step) {
    const span = step("k = 10800/Δt", THREE_HOURS / seconds);
    if (!Number.isInteger(span)) {
      refuse(
        {
          en: `${seconds} is not allowed; expected a step that divides 10800 s`,
          es: `${seconds} no es válido; se espera un intervalo que divida 10800 s`,
        },
        "seconds",
      );
    }
    if (flows.length < span) {
      refuse(
        {
          en: `has ${flows.length} steps; expected at least ${span}, which make 3 hours`,
          es: `tiene ${flows.length} intervalos; se esperan al menos ${span}, que suman 3 horas`,
        },
        "flows",
      );
    }
    const means = flows.slice(span - 1).map((_, start) => mean(flows.slice(start, start + span)));
    const least = step("Qmin = min(3-hour means)", smallest(means), "L/s");
    return step("OK = Qmin ≥ Qfan ∧ Qmin > 0", atLeast(least, qfan) && least > 0);
  },
});
