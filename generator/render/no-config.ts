// An empty Prettier config. To be given one is the only way to keep Prettier from searching.
export default {};
