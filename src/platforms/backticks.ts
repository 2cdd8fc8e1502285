export const ZERO_WIDTH_SPACE = '\u200b';

/** No platform has an escape inside code, so backticks are kept apart and can never close it. */
export const backticksApart = (text: string): string => text.replace(/`(?=`)/g, `\`${ZERO_WIDTH_SPACE}`);
