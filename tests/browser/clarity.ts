/** Runs in the page, on the frame that is on show. */
export const measureClarity = () => asteroids.clarity();
