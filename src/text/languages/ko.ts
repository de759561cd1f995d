import type { Language } from "./language.js";

export const korean: Language = {
  codes: ["ko"],
  script: { letters: /\p{sc=Hangul}/gu, share: 0.1 },
  roles: {
    atLeast: "적어도, 최소한",
    orMore: "이상",
    orLess: "이하, 이내, 까지",
    exceeds: "초과, 넘",
    fallsBelow: "미만",
    minimum: "최소(값), 최저, 하한",
    maximum: "최대(값), 최고, 상한",
    limit: "한계",
    nominal: "공칭, 대표값",
    default: "기본값, 초기값, 공장 설정",
    tolerance: "공차, 허용 오차",
    not: "않, 마십시오, 안 됩니다",
    must: "해야, 어야",
    when: "경우",
  },
};
