import type { ReactElement, SelectHTMLAttributes } from "react";
import { Icon } from "../fabric";

export interface Option {
  readonly key: string;
  readonly text: string;
}

type Props = Omit<SelectHTMLAttributes<HTMLSelectElement>, "onChange"> & {
  readonly options: readonly Option[];
  readonly onPick: (key: string) => void;
};

/** The browser's own list. At a pane's width, Fabric's Dropdown opens as a panel over everything. */
export function Select({ options, onPick, ...attributes }: Props): ReactElement {
  return (
    <div className="termo-select">
      <select {...attributes} onChange={({ target }) => onPick(target.value)}>
        {options.map(({ key, text }) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
      <Icon iconName="ChevronDown" />
    </div>
  );
}
