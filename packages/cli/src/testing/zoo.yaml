openapi: 3.1.0
info: { title: Zoo, version: "1" }
tags: [{ name: Animals, description: Who lives here }]
security: [{ key: [] }]
paths:
  /animals:
    get:
      tags: [Animals]
      operationId: list-animals
      summary: List animals
      security: [{ key: [] }, {}]
      parameters:
        - {
            name: page,
            in: query,
            description: From 1,
            schema: { type: integer, minimum: 1, default: 1 },
          }
        - {
            name: ids,
            in: query,
            explode: false,
            schema: { type: array, items: { type: integer } },
          }
        - { name: near, in: query, schema: { anyOf: [{ type: string }, { type: "null" }] } }
        - name: filter
          in: query
          style: deepObject
          schema: { type: object, properties: { born: { type: string, format: date-time } } }
      responses:
        "200":
          description: The animals
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Animal" } }
    post:
      tags: [Animals]
      operationId: addCat
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Cat" } } }
      responses:
        "201":
          description: Added
          headers: { Location: { required: true, schema: { type: string } } }
          content: { application/json: { schema: { $ref: "#/components/schemas/Cat" } } }
        4XX: { description: Refused, content: { text/plain: {} } }
  /animals/{id}/photo.{type}:
    put:
      tags: [Animals]
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
        - { name: type, in: path, required: true, schema: { enum: [png, jpg] } }
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [photo]
              properties:
                photo: { type: string, format: binary }
                caption: { type: string }
            encoding: { photo: { contentType: image/* } }
      responses:
        "204": { description: Saved }
        "404": { description: No such animal }
  /areas:
    get:
      operationId: getAreas
      deprecated: true
      responses:
        "200":
          description: The plan
          content: { application/json: { schema: { $ref: "#/components/schemas/Area" } } }
components:
  securitySchemes:
    key: { type: http, scheme: bearer }
  schemas:
    Animal:
      oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Bird" }]
      discriminator:
        propertyName: kind
        mapping: { cat: "#/components/schemas/Cat", bird: "#/components/schemas/Bird" }
    Cat:
      allOf:
        - $ref: "#/components/schemas/Resident"
        - required: [kind]
          properties: { kind: { const: cat }, lives: { type: integer, maximum: 9 } }
    Bird:
      allOf:
        - $ref: "#/components/schemas/Resident"
        - properties: { kind: { type: string }, song: { type: [string, "null"] } }
    Resident:
      description: What every animal has.
      type: object
      required: [id, name]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string, description: As keepers call it }
    Area:
      type: object
      required: [name]
      properties:
        name: { type: string }
        opened: { type: string, format: date-time }
        parts: { type: array, items: { $ref: "#/components/schemas/Area" } }
