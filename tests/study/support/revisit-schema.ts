// The rules of reVISit 2.4's StudyConfigSchema.json for the parts that the export uses. As there, any other
// field is an error.
import * as v from "valibot";

const [text, flag] = [v.string(), v.boolean()];
const maybe = v.optional;
const location = v.picklist(["sidebar", "aboveStimulus", "belowStimulus"]);
const options = v.array(v.union([text, v.strictObject({ label: text, value: maybe(text) })]));

const responseOf = (type, more = {}) =>
  v.strictObject({
    type: v.literal(type),
    id: text,
    prompt: text,
    required: maybe(flag),
    hidden: maybe(flag),
    location: maybe(location),
    ...more,
  });
const response = v.variant("type", [
  responseOf("reactive"),
  responseOf("longText"),
  responseOf("likert", { numItems: v.number(), leftLabel: maybe(text), rightLabel: maybe(text) }),
  responseOf("radio", { options }),
  responseOf("checkbox", { options, minSelections: maybe(v.number()) }),
]);

const componentOf = (type, more = {}) =>
  v.strictObject({
    type: v.literal(type),
    path: text,
    response: v.array(response),
    instruction: maybe(text),
    instructionLocation: maybe(location),
    nextButtonText: maybe(text),
    style: maybe(v.strictObject({ maxWidth: maybe(text) })),
    ...more,
  });

const block = v.strictObject({
  order: v.picklist(["random", "latinSquare", "fixed"]),
  components: v.array(v.union([text, v.lazy(() => block)])),
  numSamples: maybe(v.number()),
});

export const studyConfig = v.strictObject({
  $schema: text,
  studyMetadata: v.strictObject({
    title: text,
    version: text,
    authors: v.array(text),
    date: text,
    description: text,
    organizations: v.array(text),
  }),
  uiConfig: v.strictObject({
    logoPath: text,
    contactEmail: text,
    withProgressBar: flag,
    withSidebar: flag,
    nextButtonText: maybe(text),
    studyEndMsg: maybe(text),
    urlParticipantIdParam: maybe(text),
  }),
  components: v.record(
    text,
    v.variant("type", [
      componentOf("markdown"),
      componentOf("image"),
      componentOf("website", { parameters: maybe(v.record(text, v.unknown())) }),
    ]),
  ),
  sequence: block,
});

/** The components of one participant. A Latin square's row begins with the next of its components in turn. */
export function sequenceOf({ order, components, numSamples }, participant) {
  const start = order === "latinSquare" ? participant % components.length : 0;
  return [...components.slice(start), ...components.slice(0, start)]
    .slice(0, numSamples)
    .flatMap((component) => (typeof component === "string" ? component : sequenceOf(component, participant)));
}
