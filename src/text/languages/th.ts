import type { Language } from "./language.js";

export const thai: Language = {
  codes: ["th"],
  script: { letters: /\p{sc=Thai}/gu, share: 0.3 },
  quantities: {
    shortTo: "ถึง",
  },
  roles: {
    atLeast: "อย่างน้อย, ไม่น้อยกว่า, ไม่ต่ำกว่า",
    atMost: "ไม่เกิน, ไม่มากกว่า, ไม่สูงกว่า",
    orMore: "ขึ้นไป, หรือมากกว่า",
    orLess: "หรือน้อยกว่า",
    above: "มากกว่า, สูงกว่า, เกิน",
    below: "น้อยกว่า, ต่ำกว่า",
    minimum: "ต่ำสุด, ขั้นต่ำ",
    maximum: "สูงสุด",
    nominal: "ค่าทั่วไป",
    default: "ค่าเริ่มต้น, จากโรงงาน",
    tolerance: "ความคลาดเคลื่อน",
    not: "ห้าม, อย่าให้, ไม่ควร",
    must: "ต้อง, ควร",
    when: "หาก, ถ้า, เมื่อ",
  },
};
