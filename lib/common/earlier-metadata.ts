/** Runs just before reflect-metadata loads, and notes the metadata functions that the program has installed. */
export const earlier = "defineMetadata" in Reflect ? Object.getOwnPropertyDescriptors(Reflect) : undefined;

// reflect-metadata adopts a library that it finds, and throws if that cannot list its keys, as @abraham/reflection cannot.
if (earlier && !("getOwnMetadataKeys" in earlier)) Reflect.deleteProperty(Reflect, "defineMetadata");
