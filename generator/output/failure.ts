import { MonomapError } from "../render/error.js";

const reasons: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EBUSY: "another program is using it",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file is in the way",
  EFBIG: "the file is larger than the system allows",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "there is no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is a file, not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}

export function reasonOf(error: NodeJS.ErrnoException): string {
  return reasons[error.code ?? ""] ?? error.message;
}

/** Runs an operation on a file, and puts a failure of the system in plain words. */
export function attempt<T>(verb: string, file: string, operation: () => T): T {
  try {
    return operation();
  } catch (cause) {
    if (!isSystemError(cause)) throw cause;
    throw new MonomapError(`Cannot ${verb} ${file}: ${reasonOf(cause)}.`, { cause });
  }
}
