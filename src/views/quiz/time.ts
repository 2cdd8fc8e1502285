/** `Fri 5 Mar 2027, 17:00 (Europe/Athens)`, with seconds where they matter. */
export function printTime(at: number, timeZone: string, seconds = false): string {
  const day = new Intl.DateTimeFormat('en-GB', {
    timeZone,
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
  });
  const clock = new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: seconds ? 'medium' : 'short' });
  return `${day.format(at).replace(',', '')}, ${clock.format(at)} (${timeZone})`;
}

/** `2 h 30 min`, to the two largest units. */
export function printSpan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.round(seconds / 60);
  const parts = [
    `${Math.floor(minutes / 1440)} d`,
    `${Math.floor(minutes / 60) % 24} h`,
    `${minutes % 60} min`,
  ];
  return parts
    .filter((part) => !part.startsWith('0'))
    .slice(0, 2)
    .join(' ');
}
