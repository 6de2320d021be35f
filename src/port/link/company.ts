import type { Setting } from "../setting.js";
import type { Contacts } from "./sending.js";

/** The script and all that it talks to or hears from, at any remove, in the order that the level starts them. */
export function companyOf(lead: Setting, contactsOf: (member: Setting) => Contacts): Setting[] {
  const placed = lead.placed();
  const reaches = (from: Setting, to: Setting): boolean => {
    const { sends, shares } = contactsOf(from);
    return (
      sends.some(({ through, message }) =>
        through === undefined ? placed.includes(to) && contactsOf(to).hears.has(message) : from.peer(through) === to,
      ) || shares.some((name) => placed.includes(to) && contactsOf(to).shares.includes(name))
    );
  };
  const company = new Set([lead]);
  for (const member of company) {
    const named = contactsOf(member).sends.flatMap(({ through }) => (through && member.peer(through)) || []);
    for (const other of [...named, ...placed])
      if (!company.has(other) && (reaches(member, other) || reaches(other, member))) company.add(other);
  }
  return [...new Set([...placed.filter((member) => company.has(member)), ...company])];
}
