import { Component, type ReactNode } from "react";
import { Banner } from "./banner";

interface Props {
  /** What to tell the user if the children cannot be drawn. */
  readonly message: string;
  readonly children: ReactNode;
}

/** Without it, React would blank the whole pane over one part that fails to load or draw. */
export class SafetyNet extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    const { message, children } = this.props;
    return this.state.failed ? <Banner intent="error">{message}</Banner> : children;
  }
}
