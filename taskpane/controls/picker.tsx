import { useId, useState, type ReactElement } from "react";
import { ComboBox } from "./combo-box";
import type { Option } from "./select";

/** A labelled search box that hands over what is picked, and is then empty again. */
export function Picker(props: {
  label: string;
  options: readonly Option[];
  onPick: (key: string) => void;
}): ReactElement {
  const id = useId();
  const [text, setText] = useState("");
  const clear = (): void => setText("");
  return (
    <div className="termo-field">
      <label htmlFor={id}>{props.label}</label>
      <ComboBox
        {...{ id, text, options: props.options, onType: setText, onCommit: clear, onRevert: clear }}
        onPick={({ key }) => {
          clear();
          props.onPick(key);
        }}
      />
    </div>
  );
}
