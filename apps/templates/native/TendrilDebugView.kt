// Written by `tendril connect`. NOT COMPILED: Tendril's own tests have no Android SDK, so this follows the SDK's README.
// Shows the module that is open in Tendril, and reloads it after each edit.

package tendril

import android.content.Context
import android.content.SharedPreferences
import android.net.Uri
import android.os.Build
import android.os.Bundle
import androidx.activity.ComponentActivity
import androidx.activity.compose.setContent
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.layout.fillMaxWidth
import androidx.compose.foundation.layout.padding
import androidx.compose.foundation.layout.safeDrawingPadding
import androidx.compose.material3.MaterialTheme
import androidx.compose.material3.OutlinedTextField
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.key
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.Modifier
import androidx.compose.ui.platform.LocalContext
import androidx.compose.ui.unit.dp
import com.stemjson.runtime.StemRender
import com.stemjson.runtime.StemRuntime
import com.stemjson.runtime.StemSeverity
import com.stemjson.runtime.StemValidationOutcome
import java.io.IOException
import java.net.HttpURLConnection
import java.net.URL
import java.util.UUID
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.delay
import kotlinx.coroutines.withContext
import org.json.JSONObject

class TendrilDebugActivity : ComponentActivity() {
    // Register your own repositories and services on this runtime.
    private val runtime by lazy { StemRuntime(this) }

    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        // Android 17 asks the user before an app reaches the local network.
        if (Build.VERSION.SDK_INT >= 37) requestPermissions(arrayOf("android.permission.ACCESS_LOCAL_NETWORK"), 0)
        setContent { MaterialTheme { TendrilDebugView(runtime) } }
    }

    override fun onDestroy() {
        super.onDestroy()
        runtime.release()
    }
}

@Composable
fun TendrilDebugView(runtime: StemRuntime) {
    val context = LocalContext.current
    val preferences = remember { context.getSharedPreferences("tendril", Context.MODE_PRIVATE) }
    var address by remember { mutableStateOf(preferences.getString("address", null).orEmpty()) }
    val loader = remember(runtime, address) { ModuleLoader(runtime, address.trim(), deviceId(preferences)) }
    LaunchedEffect(loader) {
        preferences.edit().putString("address", address).apply()
        loader.follow()
    }

    val render = loader.render
    if (render != null) {
        key(render.unitId) { render.Render() }
    } else {
        Column(Modifier.safeDrawingPadding().padding(16.dp)) {
            OutlinedTextField(
                value = address,
                onValueChange = { address = it },
                label = { Text("Native app address, from Tendril's Devices dialog") },
                singleLine = true,
                modifier = Modifier.fillMaxWidth(),
            )
            Text(loader.status)
        }
    }
}

/** Two phones of one model have the same name, so the id is what tells them apart. */
private fun deviceId(preferences: SharedPreferences): String =
    preferences.getString("id", null)
        ?: UUID.randomUUID().toString().also { preferences.edit().putString("id", it).apply() }

private class ModuleLoader(private val runtime: StemRuntime, private val address: String, private val id: String) {
    var render by mutableStateOf<StemRender?>(null)
    var status by mutableStateOf("")
    private var etag: String? = null

    suspend fun follow() {
        if (!address.startsWith("http") || !address.endsWith("/package.zip")) {
            status = "The address starts with http and ends in /package.zip."
            return
        }
        try {
            while (true) loadNext()
        } finally {
            withContext(NonCancellable) { endRender() }
        }
    }

    private suspend fun loadNext() {
        try {
            val zip = download() ?: return
            // A render that is only dismissed keeps its state and its running actions.
            endRender()
            // Without `ignore`, a warning or a note fails a module that Tendril calls valid.
            val outcome = runtime.validate(zip, ignore = setOf(StemSeverity.WARNING, StemSeverity.NOTE))
            render = (outcome as? StemValidationOutcome.Success)?.render
            status = outcome.report.render()
            report()
        } catch (error: IOException) {
            // Brings back the address field, since the address changes when sharing starts again.
            endRender()
            etag = null
            status = error.message.orEmpty()
            delay(2_000)
        }
    }

    private suspend fun endRender() {
        val replaced = render ?: return
        render = null
        runtime.kill(replaced)
    }

    /** Null if nothing changed while the request waited. */
    private suspend fun download(): ByteArray? = withContext(Dispatchers.IO) {
        val request = open("package.zip", "&wait=50")
        etag?.let { request.setRequestProperty("If-None-Match", it) }
        when (request.responseCode) {
            304 -> null
            200 -> request.inputStream.use { it.readBytes() }.also { etag = request.getHeaderField("ETag") }
            else -> throw IOException(request.errorStream?.use { it.readBytes().decodeToString() })
        }
    }

    private suspend fun report() {
        val fields = JSONObject().put("etag", etag).put("model", Build.MODEL)
        fields.put("valid", render != null).put("report", status)
        withContext(Dispatchers.IO) {
            val request = open("report").apply { doOutput = true }
            request.outputStream.use { it.write(fields.toString().toByteArray()) }
            request.responseCode
        }
    }

    private fun open(route: String, query: String = ""): HttpURLConnection {
        val url = URL("${address.removeSuffix("package.zip")}$route?device=${Uri.encode(Build.MODEL)}&id=$id$query")
        return (url.openConnection() as HttpURLConnection).apply { readTimeout = 60_000 }
    }
}
