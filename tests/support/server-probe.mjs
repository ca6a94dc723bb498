// Loaded ahead of a server that a test starts. It lets the test move the clock and the date, and read what the process has used.
const realNow = performance.now.bind(performance);
const speed = Number(process.env.CLOCK_SPEED);
let skipped = 0;
performance.now = () => realNow() * speed + skipped;

const realDate = Date.now;
let dateShift = process.env.START_DATE ? Number(process.env.START_DATE) - realDate() : 0;
Date.now = () => realDate() + dateShift;

process.on('message', ({ skip = 0, date, collect }) => {
  if (date !== undefined) dateShift = Math.round(date) - realDate();
  skipped += skip;
  const { user, system } = process.cpuUsage();
  if (collect) globalThis.gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  process.send({ microseconds: user + system, bytes: heapUsed + external, rss });
});
process.on('disconnect', () => process.exit());
// So that a server which cannot start still ends.
process.channel.unref();
