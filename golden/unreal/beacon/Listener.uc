/** Something that a beacon can tell of its pulses. */
interface Listener;

function Heard(Beacon Source, float Strength);
