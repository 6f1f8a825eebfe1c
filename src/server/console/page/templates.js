/** @file Example messages to start from. */

const DIG = 'xmlns="http://dl.kr.org/dig/2003/02/lang"';

/**
 * @param {string} uri The KB that they speak to, or nothing for the default one.
 * @returns {Map<string, string>} Each message by its title.
 */
export function templates(uri) {
  const escaped = uri.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  /** @type {(root: string, ...lines: string[]) => string} */
  const dig = (root, ...lines) => element(root, uri ? `${DIG}\n    uri="${escaped}"` : DIG, lines);
  /** @type {(...lines: string[]) => string} */
  const owllink = (...lines) =>
    element(
      "RequestMessage",
      'xmlns="http://www.owllink.org/owllink#"\n    xmlns:owl="http://www.w3.org/2002/07/owl#"',
      lines,
    );
  /** @type {(sub: string, sup: string) => string} */
  const implies = (sub, sup) => `<impliesc><catom name="${sub}"/><catom name="${sup}"/></impliesc>`;
  const scratch = 'kb="urn:example:farm"';
  const conversation = owllink(
    `<CreateKB ${scratch}/>`,
    `<Tell ${scratch}>`,
    "  <owl:SubClassOf>",
    '    <owl:Class IRI="urn:example:Cow"/>',
    '    <owl:Class IRI="urn:example:Animal"/>',
    "  </owl:SubClassOf>",
    "</Tell>",
    `<GetSubClassHierarchy ${scratch}/>`,
    `<ReleaseKB ${scratch}/>`,
  );
  return new Map([
    [
      "DIG: ask",
      dig("asks", '<satisfiable id="consistent"><top/></satisfiable>', '<children id="roots"><top/></children>'),
    ],
    ["DIG: tell", dig("tells", implies("Cow", "Mammal"), implies("Mammal", "Animal"))],
    ["DIG: explain", dig("asks", '<explain id="why">', `  ${implies("Cow", "Animal")}`, "</explain>")],
    ["DIG: new KB", `<newKB ${DIG}/>\n`],
    ["DIG: identify", `<getIdentifier ${DIG}/>\n`],
    ["OWLlink: ask", uri ? owllink(`<GetSubClassHierarchy kb="${escaped}"/>`) : conversation],
    ["OWLlink: describe", owllink("<GetDescription/>")],
  ]);
}

/**
 * @param {string} name
 * @param {string} attributes
 * @param {string[]} lines
 */
function element(name, attributes, lines) {
  return `<${name} ${attributes}>\n${lines.map((line) => `  ${line}\n`).join("")}</${name}>\n`;
}
