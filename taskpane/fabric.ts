// The pane's one door to Fabric. Deep paths keep the rest of the library out of the bundle.
import "./look/no-web-fonts";

export { ActionButton, DefaultButton, IconButton } from "office-ui-fabric-react/lib/Button";
export { PrimaryButton } from "office-ui-fabric-react/lib/Button";
export { Icon } from "office-ui-fabric-react/lib/Icon";
export { MessageBar, MessageBarType } from "office-ui-fabric-react/lib/MessageBar";
export { Pivot, PivotItem } from "office-ui-fabric-react/lib/Pivot";
export { ProgressIndicator } from "office-ui-fabric-react/lib/ProgressIndicator";
export { SearchBox } from "office-ui-fabric-react/lib/SearchBox";
export { Spinner } from "office-ui-fabric-react/lib/Spinner";
export { createTheme, registerIcons, type ITheme } from "office-ui-fabric-react/lib/Styling";
export { TextField } from "office-ui-fabric-react/lib/TextField";
export { CustomizerContext } from "office-ui-fabric-react/lib/Utilities";
