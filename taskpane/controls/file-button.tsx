import { useRef, type ReactElement } from "react";
import { DefaultButton } from "../fabric";

export function FileButton(props: {
  text: string;
  extensions: readonly string[];
  disabled: boolean;
  onChoose: (file: File) => void;
}): ReactElement {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={chooser}
        type="file"
        hidden
        accept={props.extensions.join(",")}
        aria-label={props.text}
        onChange={({ target }) => {
          const file = target.files?.[0];
          target.value = ""; // or choosing the same file again would raise no event
          if (file) props.onChoose(file);
        }}
      />
      <DefaultButton
        iconProps={{ iconName: "Upload" }}
        text={props.text}
        disabled={props.disabled}
        allowDisabledFocus
        onClick={() => chooser.current?.click()}
      />
    </>
  );
}
