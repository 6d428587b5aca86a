#include "hullvar/io/slips.hpp"

#include "variation/offset_errors.hpp"

namespace hullvar {

std::vector<Slip> find_slips(const OffsetTable& table) {
    std::vector<Slip> slips;
    for (const variation::OffsetError& error : variation::find_offset_errors(table)) {
        slips.push_back({error.station, error.point, error.expected});
    }
    return slips;
}

}  // namespace hullvar
