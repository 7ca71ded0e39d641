// Written by `tendril connect`. NOT COMPILED: Tendril's own tests have no Xcode, so this follows the SDK's README.
// Shows the module that is open in Tendril, and reloads it after each edit.

#if DEBUG
import StemRuntimeSDK
import SwiftUI
import UIKit

struct TendrilDebugView: View {
    @AppStorage("tendril.address") private var address = ""
    @State private var runtime: StemRuntime
    @State private var render: StemRender?
    @State private var status = ""

    /// Pass your own runtime if modules need your repositories or services.
    init(runtime: StemRuntime = StemRuntime()) {
        _runtime = State(initialValue: runtime)
    }

    var body: some View {
        VStack {
            if let render {
                render
            } else {
                Form {
                    TextField("Native app address, from Tendril's Devices dialog", text: $address)
                        .keyboardType(.URL)
                        .textInputAutocapitalization(.never)
                        .autocorrectionDisabled()
                    Text(status).font(.footnote.monospaced())
                }
            }
        }
        .task(id: address) { await follow() }
    }

    /// Since iOS 16 every iPhone is named "iPhone", so the id is what tells two of them apart.
    private var device: [URLQueryItem] {
        [
            URLQueryItem(name: "device", value: UIDevice.current.name),
            URLQueryItem(name: "id", value: UIDevice.current.identifierForVendor?.uuidString),
        ]
    }

    private func follow() async {
        let trimmed = address.trimmingCharacters(in: .whitespacesAndNewlines)
        guard trimmed.hasSuffix("/package.zip"), let package = URL(string: trimmed) else {
            status = "The address ends in /package.zip."
            return
        }
        var etag: String?
        while !Task.isCancelled {
            do {
                let url = package.appending(queryItems: device + [URLQueryItem(name: "wait", value: "50")])
                var request = URLRequest(url: url, cachePolicy: .reloadIgnoringLocalCacheData, timeoutInterval: 60)
                request.setValue(etag, forHTTPHeaderField: "If-None-Match")
                let (body, response) = try await URLSession.shared.data(for: request)
                guard let http = response as? HTTPURLResponse, http.statusCode != 304 else { continue }
                guard http.statusCode == 200 else {
                    etag = nil
                    await pause(because: String(decoding: body, as: UTF8.self))
                    continue
                }
                etag = http.value(forHTTPHeaderField: "ETag")
                await show(body)
                try await report(etag: etag, beside: package)
            } catch {
                if Task.isCancelled { break }
                etag = nil
                await pause(because: error.localizedDescription)
            }
        }
        await endRender()
    }

    private func show(_ zip: Data) async {
        // A render that is only dismissed keeps its state and its running actions.
        await endRender()
        // Without `ignore`, a warning or a note fails a module that Tendril calls valid.
        switch await runtime.validate(data: zip, ignore: [.warning, .note]) {
        case .success(let next):
            render = next
            status = ""
        case .failure(let problems):
            status = problems.description
        }
    }

    private func endRender() async {
        guard let replaced = render else { return }
        render = nil
        await runtime.kill(replaced)
    }

    /// Brings back the address field, since the address changes when sharing starts again.
    private func pause(because reason: String) async {
        await endRender()
        status = reason
        try? await Task.sleep(for: .seconds(2))
    }

    private func report(etag: String?, beside package: URL) async throws {
        let fields: [String: Any] = [
            "etag": etag ?? "", "valid": render != nil, "report": status, "model": UIDevice.current.model,
        ]
        let body = try JSONSerialization.data(withJSONObject: fields)
        let url = package.deletingLastPathComponent().appending(path: "report").appending(queryItems: device)
        var request = URLRequest(url: url)
        request.httpMethod = "POST"
        _ = try await URLSession.shared.upload(for: request, from: body)
    }
}
#endif
