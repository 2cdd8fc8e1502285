/** What the page and its server say to each other. */
import type { Form, Message } from '../../reply/message.js';

/** `as` names whom the page is playing. Without it, that is the teacher. */
export type Sent = { readonly as?: string } & (
  | { readonly text: string; readonly file?: { readonly name: string; readonly base64: string } }
  | {
      readonly id: string;
      readonly filled?: Readonly<Record<string, string>>;
      readonly fromPrivate: boolean;
    }
);

/** A post in the channel, and which of its editions is shown. */
export interface Standing {
  readonly id: string;
  readonly shown: number;
}

export type Received =
  | { readonly form: Form }
  | { readonly message: Message; readonly private: boolean; readonly inPlace: boolean };

export interface OptionHint {
  readonly name: string;
  readonly description: string;
  readonly choices: readonly string[];
  /** It takes the name of a saved grammar. */
  readonly takesName: boolean;
}

export interface CommandHint {
  readonly name: string;
  readonly summary: string;
  readonly options: readonly OptionHint[];
}
