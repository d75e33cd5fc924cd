import { currentInterface, promisedInterface } from "./interface";

/** What the first has and the second lacks. */
const lacking = (wanted, found) =>
  [...wanted].flatMap(([subject, words]) =>
    found.has(subject)
      ? words
          .filter((word) => !found.get(subject).includes(word))
          .map((word) => `${subject} = ${word}`)
      : subject,
  );

test("every promised function, argument, keyword, export, flag and cell is still there", async () => {
  expect(lacking(promisedInterface(), await currentInterface())).toEqual([]);
});

test("all that is there is promised: npm run promise", async () => {
  expect(lacking(await currentInterface(), promisedInterface())).toEqual([]);
});
