import { operated } from "../../functions/australia/ncc/simulation/operation";
import { planOf } from "../../functions/australia/ncc/simulation/spaces";
import { threeRuns } from "../../functions/australia/ncc/simulation/three-runs";
import { readBuilding, simulate } from "../../functions/simulation";
import { builtInYear } from "../../functions/weather";
import { office, officeUses } from "../../templates/au-jv3/office";
import { timeRatio } from "./measure";

export async function measure() {
  const weather = builtInYear("Melbourne");
  const services = { heatRecovery: 0, sensibleRatio: 0.8 };
  const project = {
    building: office,
    uses: officeUses,
    zone: 6,
    ...services,
    met: 1.2,
    summerClo: 0.6,
    winterClo: 0.9,
  };
  const { spaces } = planOf(readBuilding(office), officeUses);
  const proposed = operated(office, spaces, { ...services, lighting: "proposed" });
  return [
    await timeRatio(
      "JV3's three runs, with the reference building and comfort, against one run",
      4,
      () => threeRuns(project, weather),
      () => simulate(proposed, weather),
    ),
  ];
}
