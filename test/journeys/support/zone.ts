/** A zone in which it is now this hour, for a journey that must not meet midnight or 16:00. */
export function zoneAt(hour: number) {
  const behind = ((new Date().getUTCHours() - hour + 36) % 24) - 12;
  return `Etc/GMT${behind < 0 ? '' : '+'}${behind}`;
}
