package refal.runtime.io;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** The position of a stream in its file. */
final class FilePosition {
  private final String name;
  private final FileChannel channel;

  /**
   * Unless a channel is given, the stream's own is used; asking for it sooner would slow start-up.
   */
  FilePosition(String name, Closeable stream, @Nullable FileChannel known) {
    this.name = name;
    if (known != null) {
      channel = known;
    } else if (stream instanceof FileInputStream in) {
      channel = in.getChannel();
    } else if (stream instanceof FileOutputStream out) {
      channel = out.getChannel();
    } else {
      throw failure(new IOException("Illegal seek"));
    }
  }

  long get() {
    try {
      return channel.position();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  void set(long position) {
    try {
      channel.position(position);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  long size() {
    try {
      return channel.size();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private RuntimeException failure(IOException cause) {
    return StreamFailure.of("seek in " + name, cause);
  }
}
