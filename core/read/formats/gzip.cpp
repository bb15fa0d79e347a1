// Boost.Beast has zlib's inflate as headers, so the build needs no further source.
#include "read/formats/gzip.hpp"

#include <algorithm>
#include <boost/beast/zlib/inflate_stream.hpp>
#include <boost/crc.hpp>
#include <cstdint>
#include <functional>
#include <vector>

namespace linsets::read {
namespace {

namespace zlib = boost::beast::zlib;

constexpr std::size_t kChunkBytes = 1 << 18;
constexpr std::size_t kHeaderBytes = 10, kTrailerBytes = 8;
enum Flag : std::uint8_t { kHeaderCheck = 2, kExtra = 4, kName = 8, kComment = 16 };

[[noreturn]] void refuseDamage(const Report& report) {
  report.refuse({"The compressed file is damaged or breaks off. Download or compress it again."});
}

/// The least significant byte comes first.
std::uint32_t numberAt(std::string_view bytes, std::size_t at, std::size_t size) {
  std::uint32_t number = 0;
  while (size-- > 0) number = number << 8 | static_cast<unsigned char>(bytes[at + size]);
  return number;
}

void skipHeader(std::string_view& bytes, const Report& report) {
  const auto skip = [&](std::size_t count) {
    if (count > bytes.size() || bytes.size() - count < kTrailerBytes) refuseDamage(report);
    bytes.remove_prefix(count);
  };
  if (!bytes.starts_with("\x1F\x8B\x08") || bytes.size() < kHeaderBytes) refuseDamage(report);
  const char flags = bytes[3];
  skip(kHeaderBytes);
  if ((flags & kExtra) != 0) skip(2 + numberAt(bytes, 0, 2));
  for (const Flag text : {kName, kComment}) {
    if ((flags & text) != 0) skip(std::min(bytes.find('\0'), bytes.size()) + 1);
  }
  if ((flags & kHeaderCheck) != 0) skip(2);
}

/// Hands over the content a chunk at a time. `check` compares it with each member's checksum.
void inflate(std::string_view bytes, bool check, const Report& report,
             const std::function<void(std::string_view)>& take) {
  std::vector<char> chunk(kChunkBytes);
  zlib::inflate_stream stream;
  while (bytes.find_first_not_of('\0') != std::string_view::npos) {
    skipHeader(bytes, report);
    stream.reset();
    boost::crc_32_type checksum;
    std::uint32_t size = 0;
    zlib::z_params io;
    io.next_in = bytes.data();
    io.avail_in = bytes.size();
    boost::beast::error_code error;
    while (!error) {
      io.next_out = chunk.data();
      io.avail_out = chunk.size();
      stream.write(io, zlib::Flush::none, error);
      const std::string_view piece(chunk.data(), chunk.size() - io.avail_out);
      if (check) checksum.process_bytes(piece.data(), piece.size());
      size += piece.size();
      take(piece);
    }
    // The stream may hold whole bytes that it has taken but not used; the low bits of data_type count their
    // bits.
    const std::size_t unused = io.avail_in + static_cast<std::size_t>(io.data_type & 63) / 8;
    if (error != zlib::error::end_of_stream || unused < kTrailerBytes || unused > bytes.size())
      refuseDamage(report);
    bytes.remove_prefix(bytes.size() - unused);
    if (numberAt(bytes, 4, 4) != size || (check && numberAt(bytes, 0, 4) != checksum.checksum()))
      refuseDamage(report);
    bytes.remove_prefix(kTrailerBytes);
  }
}

}  // namespace

std::string gunzip(std::string_view bytes, std::size_t mostBytes, const Report& report) {
  // The sizes that a file declares may be false, so a first pass counts.
  std::size_t size = 0;
  inflate(bytes, false, report, [&](std::string_view piece) {
    size += piece.size();
    if (size > mostBytes)
      report.refuse(
          {"Unpacked, the input is larger than 200 MB. Keep fewer sets, or give counts per region."});
  });
  std::string content;
  content.reserve(size);
  inflate(bytes, true, report, [&](std::string_view piece) { content += piece; });
  return content;
}

}  // namespace linsets::read
