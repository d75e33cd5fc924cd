import { quote, type Language } from "../../../functions/formula";
import { loadTemplate, TEMPLATE_IDS } from "../../../templates/catalogue";
import { insertTemplate } from "../../../templates/document";
import { createHeadless } from "../../univer/headless";
import { openWorkbookFile } from "../../xlsx";
import { WrongCall } from "../exit";
import { writeWhole } from "../files";
import { warn } from "../print";

interface Options {
  readonly output: string;
  readonly blank?: boolean;
  readonly language?: Language;
}

export async function createWorkbook(id: string, options: Options): Promise<void> {
  const { output, blank, language } = options;
  const template = await loadTemplate(id.toLowerCase());
  if (!template) {
    throw new WrongCall(`${quote(id)} is not a template; expected ${TEMPLATE_IDS.join(", ")}`);
  }
  const file = await openWorkbookFile(undefined, createHeadless);
  const filling = blank ? undefined : template.example;
  const document = await insertTemplate(file.workbook, template, { language, filling });
  if (language && language !== document.language) {
    warn(`${template.id} has no sheets in "${language}"; they are in "${document.language}".`);
  }
  await writeWhole(output, await file.save());
}
