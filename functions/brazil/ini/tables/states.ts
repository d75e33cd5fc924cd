export const STATES = {
  AC: { aliases: ["Acre"] },
  AL: { aliases: ["Alagoas"] },
  AM: { aliases: ["Amazonas"] },
  AP: { aliases: ["Amapá"] },
  BA: { aliases: ["Bahia"] },
  CE: { aliases: ["Ceará"] },
  DF: { aliases: ["Distrito Federal"] },
  ES: { aliases: ["Espírito Santo"] },
  GO: { aliases: ["Goiás"] },
  MA: { aliases: ["Maranhão"] },
  MG: { aliases: ["Minas Gerais"] },
  MS: { aliases: ["Mato Grosso do Sul"] },
  MT: { aliases: ["Mato Grosso"] },
  PA: { aliases: ["Pará"] },
  PB: { aliases: ["Paraíba"] },
  PE: { aliases: ["Pernambuco"] },
  PI: { aliases: ["Piauí"] },
  PR: { aliases: ["Paraná"] },
  RJ: { aliases: ["Rio de Janeiro"] },
  RN: { aliases: ["Rio Grande do Norte"] },
  RO: { aliases: ["Rondônia"] },
  RR: { aliases: ["Roraima"] },
  RS: { aliases: ["Rio Grande do Sul"] },
  SC: { aliases: ["Santa Catarina"] },
  SE: { aliases: ["Sergipe"] },
  SP: { aliases: ["São Paulo"] },
  TO: { aliases: ["Tocantins"] },
} as const;

export type State = keyof typeof STATES;

export const NORTH: readonly State[] = ["AC", "AM", "AP", "PA", "RO", "RR", "TO"];
export const NORTH_EAST: readonly State[] = ["AL", "BA", "CE", "MA", "PB", "PE", "PI", "RN", "SE"];
