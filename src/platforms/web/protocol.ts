/** What the page and its server say to each other. */
import type { Form, Message } from '../../reply/message.js';

export type Sent =
  | { readonly text: string; readonly file?: { readonly name: string; readonly base64: string } }
  | {
      readonly id: string;
      readonly filled?: Readonly<Record<string, string>>;
      readonly fromPrivate: boolean;
    };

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
