import { quote, type Text } from "../../../formula";
import type { Connections } from "./connections";
import type { CheckedProject } from "./project";

/** Glazing admits no sun, so a zone gets none unless the user places it on a face. */
function glazedWithoutSun({ solids, glazing }: Connections): Text[] {
  const faces = solids.flatMap((solid) => solid.faces);
  const lit = new Set(faces.filter(({ sun }) => sun?.indicator.covers).map((face) => face.side));
  const glazed = new Set(glazing.flatMap(({ zone, other }) => (other ? [zone, other] : [zone])));
  return [...glazed]
    .filter((zone) => !lit.has(zone))
    .map(({ name }) => ({
      en: `${quote(name)} has glazing, but none of its faces is sunlit through covers. Glazing itself admits no sun.`,
      es: `${quote(name)} tiene ventanas, pero ninguna de sus caras recibe sol de un indicador con cubiertas. La ventana por sí sola no deja pasar el sol.`,
    }));
}

/** A misspelt wall type would drop its layer from the wall unnoticed. */
function unusedWallTypes({ layers }: CheckedProject, { solids }: Connections): Text[] {
  const used = new Set(solids.flatMap((solid) => solid.layers));
  const names = layers.filter((layer) => !used.has(layer)).map((layer) => layer.construction);
  return [...new Set(names)].map((name) => ({
    en: `No wall is of the type ${quote(name)}, so its layers are left out.`,
    es: `Ninguna pared es del tipo ${quote(name)}, así que sus capas no se usan.`,
  }));
}

export function warningsAbout(project: CheckedProject, connections: Connections): Text[] {
  return [...glazedWithoutSun(connections), ...unusedWallTypes(project, connections)];
}
