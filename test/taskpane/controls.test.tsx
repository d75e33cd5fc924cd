/** @jest-environment jsdom */
import "./bundler";
import { act, render, renderHook, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { useState } from "react";
import { contextFor, PaneProvider } from "../../taskpane/context";
import { ComboBox } from "../../taskpane/controls/combo-box";
import "../../taskpane/look/icons";
import { useLive } from "../../taskpane/use-live";

const listeners = new Set();
const watch = (listener) => {
  listeners.add(listener);
  return () => listeners.delete(listener);
};
const context = contextFor({ workbook: { watch }, locale: "en" });
const wrapper = ({ children }) => <PaneProvider value={context}>{children}</PaneProvider>;

afterEach(() => jest.useRealTimers());

test("a burst of edits is read once, and an overtaken answer is dropped", async () => {
  jest.useFakeTimers();
  const answers = [];
  const load = () => new Promise((resolve) => answers.push(resolve));
  const { result, unmount } = renderHook(() => useLive(load, { active: true }), { wrapper });
  const raise = (event) => listeners.forEach((listener) => listener(event));

  raise("selection");
  jest.runAllTimers();
  expect(answers).toHaveLength(1);
  for (let edit = 0; edit < 50; edit++) raise("edit");
  jest.runAllTimers();
  expect(answers).toHaveLength(2);

  await act(async () => answers[1]("new"));
  await act(async () => answers[0]("old"));
  expect(result.current.value).toBe("new");
  unmount();
  expect(listeners.size).toBe(0);
});

test("a list of thousands draws a few, and is searched and picked from by keyboard", async () => {
  const towns = Array.from({ length: 8000 }, (_, index) => `Town ${index}`);
  const options = [...towns, "Nova Évora", "Évora"].map((text) => ({ key: text, text }));
  const picked = [];
  function Field() {
    const [text, onType] = useState("");
    const onPick = ({ key }) => picked.push(key);
    return <ComboBox id="town" {...{ options, text, onType, onPick }} onCommit={jest.fn()} />;
  }
  render(<Field />, { wrapper });

  await userEvent.click(screen.getByRole("combobox"));
  expect(screen.getAllByRole("option")).toHaveLength(40);
  await userEvent.keyboard("EVOR");
  expect(screen.getAllByRole("option").map((o) => o.textContent)).toEqual(["Évora", "Nova Évora"]);
  await userEvent.keyboard("{ArrowDown}{ArrowDown}{Enter}");
  expect(picked).toEqual(["Nova Évora"]);
  expect(screen.queryByRole("listbox")).toBeNull();
});
