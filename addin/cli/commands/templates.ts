import { TEMPLATE_IDS } from "../../../templates/catalogue";
import { print } from "../print";

export async function listTemplates(): Promise<void> {
  print(TEMPLATE_IDS);
}
