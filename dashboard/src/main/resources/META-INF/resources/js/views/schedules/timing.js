/** Common timings in words, so that most readers never write cron. @type {[string, string][]} */
export const TIMINGS = [
  ["0 6 * * *", "Every day at 06:00"],
  ["0 6 * * MON-FRI", "Every weekday at 06:00"],
  ["0 6 * * MON", "Every Monday at 06:00"],
  ["0 6 1 * *", "On the 1st of each month at 06:00"],
  ["0 * * * *", "Every hour"],
];

/** @param {Api.Plan} plan */
export function timingOf({ cron }) {
  if (!cron) return "Only when asked";
  return TIMINGS.find(([expression]) => expression === cron)?.[1] ?? cron;
}
