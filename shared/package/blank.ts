/** The entry file of a new project. */
export const BLANK = `{
  "id": "screen",
  "type": "module",
  "version": "1.0",
  "state": {},
  "children": [
    {
      "id": "page",
      "type": "vstack",
      "context": { "_spacing": 12 },
      "style": { "layout": { "padding": 24 } },
      "children": [
        {
          "id": "title",
          "type": "text",
          "context": { "_text": "New screen" },
          "style": { "common": { "font": "title" } }
        }
      ]
    }
  ]
}
`;
