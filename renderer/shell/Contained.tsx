import { Component, type ReactNode } from 'react';
import { Refusal } from '../kit/Form.tsx';

/** A part that cannot be drawn must not take the lamps and alarms with it. */
export class Contained extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <div className="row">
        <Refusal says="This part of the screen could not be drawn." />
        <button onClick={() => this.setState({ failed: false })}>Draw it again</button>
      </div>
    );
  }
}
