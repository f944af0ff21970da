// Without a key the document describes the bundled rulebooks only, so it is fetched again once a key is given.
let token = null;

const reloadWithKey = () => ({
  statePlugins: {
    auth: {
      wrapActions: {
        authorize: (authorize, system) => (given) => {
          authorize(given);
          token = given.bearer.value;
          system.specActions.download();
        },
        logout: (logout, system) => (names) => {
          logout(names);
          token = null;
          system.specActions.download();
        },
      },
    },
  },
});

SwaggerUIBundle({
  url: "/openapi.json",
  dom_id: "#api",
  plugins: [reloadWithKey],
  requestInterceptor: (request) => {
    if (request.loadSpec && token) request.headers.Authorization = `Bearer ${token}`;
    return request;
  },
  deepLinking: true,
  docExpansion: "list",
  defaultModelsExpandDepth: -1,
  validatorUrl: null,
});
